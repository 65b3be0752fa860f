"""What a contractor gets: sheets, a CAD drawing and a workbook."""
