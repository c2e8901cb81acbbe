package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.value.Failure;

/** The two arguments of {@code loop} and {@code lines}: the sides of the cells of one grid. */
record Segments(Rectangle across, Rectangle down) {
  static Segments of(Call call) {
    Rectangle across = Rectangle.of(call.argument(0), call.operation());
    Rectangle down = Rectangle.of(call.argument(1), call.operation());
    boolean widthsAgree = down.height() == 0 || down.width() == across.width() + 1;
    if (across.height() != down.height() + 1 || !widthsAgree) {
      throw new Failure(
          call.span(),
          "for R×C cells the segments across must be (R+1)×C and those down R×(C+1), but they are "
              + across.shape()
              + " and "
              + down.shape());
    }
    return new Segments(across, down);
  }

  int rows() {
    return down.height();
  }

  int columns() {
    return across.width();
  }
}
