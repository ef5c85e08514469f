package org.freshet.ui.view.region;

/** What the upper half of the Region view shows. */
enum RegionPart {
    CURVE("Pooled curve"),
    FLOWS("Flows"),
    GROWTH("Growth curve"),
    RATIOS("L-moment ratios"),
    FIT("Fit"),
    OVERLAY("Overlay");

    final String title;

    RegionPart(String title) {
        this.title = title;
    }
}
