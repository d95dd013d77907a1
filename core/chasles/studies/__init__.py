"""What is learnt from a whole motion, or from a family of them."""
