package endemic.studies.outbreak;

import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;

/**
 * The outbreaks at one λ on one network.
 *
 * @param r0 NaN where it is not defined
 * @param name the λ or the R₀ as the user gave it, such as "λ = 0.3"
 */
record RateFindings(NetworkProfile network, Outbreaks outbreaks, double r0, String name)
    implements NetworkFindings {}
