package endemic.theory.griffiths;

/**
 * The lifetimes τₖ = a₁·exp(a₂λk) with which Eq. 5 of Lee, Shim and Noh 2013 best fits a decay. The
 * points of one curve are correlated: take the errors from fits to resampled runs.
 *
 * @param misfit the root mean square of the differences in ln ρ
 * @param points the number of points fitted
 */
public record GriffithsFit(double a1, double a2, double misfit, int points) {}
