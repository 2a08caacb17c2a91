/**
 * The library: load or generate a {@link endemic.api.Network}, run a study on it with a {@link
 * endemic.api.StudyRequest}, or step a {@link endemic.api.SisSimulation} or {@link
 * endemic.api.SirSimulation} directly. This package stays compatible from release to release; all
 * others are internal.
 */
@NullMarked
package endemic.api;

import org.jspecify.annotations.NullMarked;
