"""What is known of a text, as plain data, and the steps that add to it. No Doc is in sight."""
