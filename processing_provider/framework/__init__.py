"""What every algorithm stands on: safe inputs and outputs, tables, frames and styles."""
