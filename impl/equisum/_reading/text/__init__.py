"""From bytes to text or cells: encodings, CSV and workbooks. It knows of no partition."""
