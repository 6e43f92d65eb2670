from tests.export.printing import ink_outside_margins, pdf_text, pdflatex, smallest_scale

__all__ = ["ink_outside_margins", "pdf_text", "pdflatex", "smallest_scale"]
