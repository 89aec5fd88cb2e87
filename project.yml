title: "Find noun compounds in a raw corpus"
description: >-
  Tags Hebrew text, ranks its pairs of nouns by how likely they are to be fixed expressions, and
  exports those as a lexicon, after section 5 of Al-Haj (2009). Run `spacy project run all`, and
  open output/report.html. For your own text, set `corpus` below or add `. --vars.corpus PATH`.
  It needs the spacy-hebmwe package, whose manual has more in docs/workflows.md, and no network.

vars:
  # A file or a folder: text, tables, JSON, Word, HTML or subtitles. Write every path here with
  # forward slashes, on Windows too.
  corpus: "assets/corpus"
  # Options for reading it, such as "--text-column body" or "--encoding cp1255".
  reading: ""
  # Pairs that occur fewer times are left out.
  min_count: 3
  # Or "noun-adjective", which needs a training table of that kind.
  construction: "noun-noun"
  # A file of + - 0 err marks, or a folder with a file for each annotator. Ours are model-labelled.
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
    help: "Tag the corpus. An interrupted run resumes where it stopped."
    script:
      - >-
        python -m spacy_hebmwe workflow annotate "${vars.corpus}" -o corpus/shards
        ${vars.reading} ${vars.workers}
    deps: ["${vars.corpus}"]
    outputs: ["corpus/shards"]

  - name: extract
    help: "List the pairs of words."
    script:
      - >-
        python -m spacy_hebmwe workflow extract corpus/shards -o corpus/pairs.json.gz
        --construction ${vars.construction} ${vars.workers}
    deps: ["corpus/shards"]
    outputs: ["corpus/pairs.json.gz"]

  - name: count
    help: "Count the forms and contexts of each frequent pair."
    script:
      - >-
        python -m spacy_hebmwe workflow count corpus/shards corpus/pairs.json.gz
        -o corpus/counts.json.gz --min-count ${vars.min_count} ${vars.workers}
    deps: ["corpus/shards", "corpus/pairs.json.gz"]
    outputs: ["corpus/counts.json.gz"]

  - name: features
    help: "Turn the counts into the table that a classifier reads."
    script:
      - python -m spacy_hebmwe workflow features corpus/counts.json.gz -o corpus/features.tsv
    deps: ["corpus/counts.json.gz"]
    outputs: ["corpus/features.tsv"]

  - name: consensus
    help: "Combine the sets of labels, and measure their agreement."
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
    help: "Train the classifier on the labelled pairs."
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
    help: "Measure the classifier, and simpler ones, on the labelled pairs."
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
    help: "Find which of the grammar counts help a classifier."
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
    help: "Write the accepted candidates as a lexicon."
    script:
      - python -m spacy_hebmwe workflow export output/candidates.tsv -o output/expressions.xml
    deps: ["output/candidates.tsv"]
    outputs: ["output/expressions.xml"]

  - name: report
    help: "Write the candidates and the figures as one HTML page."
    script:
      - >-
        python -m spacy_hebmwe workflow report output/candidates.tsv -o output/report.html
        --shards corpus/shards --agreement metrics/agreement.json
        --evaluation metrics/evaluation.json --selection metrics/selection.json
    deps:
      - "corpus/shards"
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
        --word-pairs output/parallel-words.tsv ${vars.reading} ${vars.workers}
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
