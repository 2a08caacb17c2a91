package endemic.report.chart;

/** A rectangle on the page, where y grows downwards. */
record Box(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  /** The border, as a closed line. */
  double[] outline() {
    return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
  }
}
