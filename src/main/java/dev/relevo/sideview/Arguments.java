package dev.relevo.sideview;

/** A step's arguments in cells of one map. A position beyond the map is moved to its edge. */
final class Arguments {
  private final double[] values;

  Arguments(Step step, Canvas canvas) {
    values = new double[step.arguments().size()];
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = step.operation().parameter(i);
      Parameter.Kind kind = parameter.kind();
      Step.Amount amount = step.arguments().get(i);
      values[i] =
          amount.isShare()
              ? kind.ofMap(amount.value(), canvas.width, canvas.height)
              : amount.value();
      double last = kind.ofMap(1, canvas.width, canvas.height);
      if ((kind == Parameter.Kind.ROW || kind == Parameter.Kind.COLUMN) && values[i] > last) {
        canvas.warn(
            parameter.name() + " " + (long) values[i] + " is beyond the map; using " + (long) last);
        values[i] = last;
      }
    }
  }

  int count() {
    return values.length;
  }

  int whole(int index) {
    return (int) Math.round(values[index]);
  }

  double real(int index) {
    return values[index];
  }
}
