title: "Find noun compounds in a raw corpus"
description: >-
  Tags Hebrew text, ranks its noun-noun constructs with an SVM, and exports the compounds as
  entries for the matcher, after section 5 of Al-Haj (2009). `spacy project run all` needs the
  package and no network. For your own text, add `--vars.corpus PATH`. See docs/workflows.md.

vars:
  # A text file, or a folder of them.
  corpus: "assets/corpus"
  min_count: 3
  construction: "noun-noun"
  # A file of + - 0 err marks, or a folder with a file for each annotator.
  labels: "assets/labels.tsv"
  # Marks that the classifier also learns from, and that no figure includes.
  unscored_labels: "assets/labels-rare.tsv"
  # The features of the labelled pairs. With labels for your own corpus, use corpus/features.tsv,
  # or run `tabulate` and use training/features.tsv.
  training_table: "assets/features.tsv"
  config: "configs/extraction.cfg"
  # Further options of the steps that read the corpus, such as "--scheduler ADDRESS".
  workers: ""
  # The `parallel` workflow: sentence pairs (a table, TMX, or a folder), text in each language,
  # and a dictionary. See docs/parallel.md.
  pairs: "assets/parallel/pairs.tsv"
  hebrew_corpus: "assets/parallel/hebrew.txt"
  english_corpus: "assets/parallel/english.txt"
  dictionary: "assets/parallel/dictionary.tsv"

directories: ["corpus", "training", "metrics", "output"]

workflows:
  all:
    - annotate
    - extract
    - count
    - features
    - consensus
    - train
    - evaluate
    - select
    - classify
    - export
    - report
  parallel:
    - parallel-extract
    - parallel-match

# spaCy joins two variables that are neighbours in a list, so "project.yml" parts them in `deps`.
commands:
  - name: annotate
    help: "Tag the corpus into DocBin shards. An interrupted run resumes from its finished shards."
    script:
      - 'python -m spacy_hebmwe workflow annotate "${vars.corpus}" -o corpus/shards ${vars.workers}'
    deps: ["${vars.corpus}"]
    outputs: ["corpus/shards"]

  - name: extract
    help: "Extract the noun-noun constructs, by lemma pair."
    script:
      - >-
        python -m spacy_hebmwe workflow extract corpus/shards -o corpus/pairs.json.gz
        --construction ${vars.construction} ${vars.workers}
    deps: ["corpus/shards"]
    outputs: ["corpus/pairs.json.gz"]

  - name: count
    help: "Count the inflections, variants and contexts of each frequent pair."
    script:
      - >-
        python -m spacy_hebmwe workflow count corpus/shards corpus/pairs.json.gz
        -o corpus/counts.json.gz --min-count ${vars.min_count} ${vars.workers}
    deps: ["corpus/shards", "corpus/pairs.json.gz"]
    outputs: ["corpus/counts.json.gz"]

  - name: features
    help: "Compute the thesis's 16 features, and those that do not depend on the corpus's size."
    script:
      - python -m spacy_hebmwe workflow features corpus/counts.json.gz -o corpus/features.tsv
    deps: ["corpus/counts.json.gz"]
    outputs: ["corpus/features.tsv"]

  - name: consensus
    help: "Combine the annotators' marks by consensus, and measure their agreement (tables 2, 3)."
    script:
      - >-
        python -m spacy_hebmwe workflow consensus "${vars.labels}" -o training/labels.tsv
        --metrics metrics/agreement.json
    deps: ["${vars.labels}"]
    outputs: ["training/labels.tsv", "metrics/agreement.json"]

  - name: tabulate
    help: "Optional: tabulate the labelled pairs in the corpus and in parts of it, to train on."
    script:
      - >-
        python -m spacy_hebmwe workflow tabulate corpus/shards training/labels.tsv
        "${vars.unscored_labels}" -o training/features.tsv --construction ${vars.construction}
        --min-count ${vars.min_count} ${vars.workers}
    deps: ["corpus/shards", "training/labels.tsv", "${vars.unscored_labels}"]
    outputs: ["training/features.tsv"]

  - name: train
    help: "Train the RBF SVM."
    script:
      - >-
        python -m spacy_hebmwe workflow train "${vars.training_table}" training/labels.tsv
        -o training/classifier.json.gz --unscored "${vars.unscored_labels}" --config "${vars.config}"
    deps:
      - "${vars.training_table}"
      - "training/labels.tsv"
      - "${vars.unscored_labels}"
      - "project.yml"
      - "${vars.config}"
    outputs: ["training/classifier.json.gz"]

  - name: evaluate
    help: "Cross-validate each feature set, as the thesis does and nested (tables 4, 6)."
    script:
      - >-
        python -m spacy_hebmwe workflow evaluate "${vars.training_table}" training/labels.tsv
        -o metrics/evaluation.json --unscored "${vars.unscored_labels}" --config "${vars.config}"
    deps:
      - "${vars.training_table}"
      - "training/labels.tsv"
      - "${vars.unscored_labels}"
      - "project.yml"
      - "${vars.config}"
    outputs: ["metrics/evaluation.json"]

  - name: select
    help: "Select among the thesis's features greedily (table 5)."
    script:
      - >-
        python -m spacy_hebmwe workflow select "${vars.training_table}" training/labels.tsv
        -o metrics/selection.json --config "${vars.config}"
    deps: ["${vars.training_table}", "training/labels.tsv", "${vars.config}"]
    outputs: ["metrics/selection.json"]

  - name: classify
    help: "Rank every candidate. The list is also a sheet to label."
    script:
      - >-
        python -m spacy_hebmwe workflow classify corpus/features.tsv -o output/candidates.tsv
        --classifier training/classifier.json.gz
    deps: ["corpus/features.tsv", "training/classifier.json.gz"]
    outputs: ["output/candidates.tsv"]

  - name: export
    help: "Export the accepted candidates as template entries that the matcher loads."
    script:
      - python -m spacy_hebmwe workflow export output/candidates.tsv -o output/expressions.xml
    deps: ["output/candidates.tsv"]
    outputs: ["output/expressions.xml"]

  - name: report
    help: "Write the tables, curves, errors and candidates as one HTML page."
    script:
      - >-
        python -m spacy_hebmwe workflow report output/candidates.tsv -o output/report.html
        --agreement metrics/agreement.json --evaluation metrics/evaluation.json
        --selection metrics/selection.json
    deps:
      - "output/candidates.tsv"
      - "metrics/agreement.json"
      - "metrics/evaluation.json"
      - "metrics/selection.json"
    outputs: ["output/report.html"]

  - name: parallel-extract
    help: "Align sentence pairs and rank their expressions, with translations (`parallel` extra)."
    script:
      - >-
        python -m spacy_hebmwe extract parallel "${vars.pairs}" --corpus "${vars.hebrew_corpus}"
        --dictionary "${vars.dictionary}" --english-corpus "${vars.english_corpus}"
        --shards corpus/parallel-shards -o output/parallel-hebrew.tsv
        --english-output output/parallel-english.tsv --export output/parallel-entries.tsv
        --word-pairs output/parallel-words.tsv ${vars.workers}
    deps:
      - "${vars.pairs}"
      - "project.yml"
      - "${vars.hebrew_corpus}"
      - "project.yml"
      - "${vars.english_corpus}"
      - "project.yml"
      - "${vars.dictionary}"
    outputs:
      - "output/parallel-hebrew.tsv"
      - "output/parallel-english.tsv"
      - "output/parallel-entries.tsv"
      - "output/parallel-words.tsv"

  - name: parallel-match
    help: "Load the extracted entries in the matcher, and mark them in a sample of Hebrew text."
    script:
      - >-
        python -m spacy_hebmwe annotate assets/parallel/hebrew.txt -o output/parallel-matches.html
        --lexicon output/parallel-entries.tsv --no-default-expressions
    deps: ["assets/parallel/hebrew.txt", "output/parallel-entries.tsv"]
    outputs: ["output/parallel-matches.html"]
