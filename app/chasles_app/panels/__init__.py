"""The controls round the canvas and the plots."""
