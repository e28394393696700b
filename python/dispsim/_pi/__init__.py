"""What a script expects of a Raspberry Pi."""
