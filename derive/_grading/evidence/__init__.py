"""What a copy shows of one answer. Each public method is one piece of evidence, which table.py weighs."""
