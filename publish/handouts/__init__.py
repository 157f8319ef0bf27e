"""What is shown in class or given out: slides, the PDF, sheets and the workbook."""
