"""What the algorithms share: parameter blocks, layer reading, outputs, plots and reports."""
