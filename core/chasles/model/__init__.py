"""What a mechanism is: plain frozen data, in SI units and radians."""
