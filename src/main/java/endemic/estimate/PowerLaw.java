package endemic.estimate;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import java.util.List;

/** The exponent that a quantity has at large sizes, from ln y = ln A + exponent · ln N + Σⱼ cⱼ·u^−ωⱼ + p ln ln N, where u is N over the smallest. No series can measure the corrections, so each is taken to be 0 within some bound unless the points demand more. The slope of a plain power law is more precise, but holds for these sizes alone. */
public record PowerLaw(double correction, List<Double> omegas, double logarithm) {
/** At a critical point, where corrections fall at least as one over the side of a square. */
public static final PowerLaw CRITICAL = new PowerLaw(0.2, List.of(0.5, 1.0), 0);

/** The same where a boundary shifts the peak by a logarithm, as the reflecting one does. */
public static final PowerLaw LOGARITHMIC = new PowerLaw(0.2, List.of(0.5, 1.0), 0.5);

/** Of a threshold that vanishes. Stars and distant hubs have about such a logarithm. */
static final PowerLaw VANISHING = new PowerLaw(0.3, List.of(0.125, 0.25, 0.5, 1.0), 0.5);

/** It takes two distinct sizes above 1, and values with errors. */
public Estimate exponent(double[] sizes, List<Estimate> values) {
double smallest = Arrays.stream(sizes).min().orElseThrow();
CorrectedLine line = CorrectedLine.of(
Arrays.stream(sizes).map(StrictMath::log).toArray(),
Arrays.stream(sizes).mapToObj(size -> DoubleStream.concat(omegas.stream().mapToDouble(omega -> correction * FastMath.exp(-omega * FastMath.log(size / smallest))), DoubleStream.of(logarithm * StrictMath.log(StrictMath.log(size)))).toArray()).toArray(double[][]::new),
values.stream().map(Estimate::log).toList());
return new Estimate(line.slope().value(), line.slope().error() * Math.sqrt(line.excess(sizes.length - 2)));
}
}
