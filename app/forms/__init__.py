"""The forms. Each reads its fields, calls the library, and shows what that returns."""
