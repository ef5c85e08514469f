package org.freshet.presentation.region;

import org.freshet.settings.Form;
import org.freshet.settings.Section;

/**
 * A station's ticks in the Region view. Each station keeps its own, so they outlast renaming and removing.
 *
 * @param overlaid whether it was chosen for the overlay; see {@link OverlayPresentation#drawn}
 */
public record Membership(boolean pooled, boolean overlaid) {
    public static final Section<Membership> SECTION = Section.of(
                    "membership", Membership.class, new Membership(true, false))
            .withOptional("pooled", Form.SWITCH, Membership::pooled, Membership::withPooled)
            .withOptional("overlaid", Form.SWITCH, Membership::overlaid, Membership::withOverlaid);

    public Membership withPooled(boolean pooled) {
        return new Membership(pooled, overlaid);
    }

    public Membership withOverlaid(boolean overlaid) {
        return new Membership(pooled, overlaid);
    }
}
