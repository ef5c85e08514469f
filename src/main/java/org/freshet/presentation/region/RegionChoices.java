package org.freshet.presentation.region;

import org.freshet.estimate.BandKind;
import org.freshet.export.Json;
import org.freshet.message.Refusal;
import org.freshet.region.Coordinates;
import org.freshet.region.GrowthFamily;
import org.freshet.region.IndexFlood;
import org.freshet.region.RegionSettings;
import org.freshet.region.Site;
import org.freshet.settings.Form;
import org.freshet.settings.SavedValue;
import org.freshet.settings.Section;
import org.jspecify.annotations.Nullable;

/**
 * What a study keeps about its region. The station in front decides; return periods, level, paper and seed are those
 * of its own curve.
 *
 * @param nearest how many stations to pool, the site's own included; 0 for all
 * @param ungauged the site, with its index flood in this station's unit; null if this station is the site
 */
public record RegionChoices(
        GrowthFamily family,
        IndexFlood index,
        int nearest,
        BandKind band,
        Site.@Nullable Ungauged ungauged,
        OverlayScale scale) {
    public static final RegionChoices USUAL = new RegionChoices(
            RegionSettings.USUAL.family(),
            RegionSettings.USUAL.index(),
            0,
            RegionSettings.USUAL.band(),
            null,
            OverlayScale.FLOWS);

    private static final Form<Site.Ungauged> UNGAUGED = new Form<>(
            RegionChoices::json,
            node -> node.object(RegionChoices::ungauged),
            (site, change) ->
                    new Site.Ungauged(site.indexFlood() * change.factor(), site.logVariance(), site.coordinates()));

    public static final Section<RegionChoices> SECTION = Section.of("region", RegionChoices.class, USUAL)
            .withOptional(
                    "distribution", Form.named(GrowthFamily.values()), RegionChoices::family, RegionChoices::withFamily)
            .withOptional("index", Form.named(IndexFlood.values()), RegionChoices::index, RegionChoices::withIndex)
            .withOptional("nearest", Form.WHOLE, RegionChoices::nearest, RegionChoices::withNearest)
            .withOptional("band", Form.named(BandKind.values()), RegionChoices::band, RegionChoices::withBand)
            .withOptional("ungauged", UNGAUGED.orNull(), RegionChoices::ungauged, RegionChoices::withUngauged)
            .withOptional("overlay", Form.named(OverlayScale.values()), RegionChoices::scale, RegionChoices::withScale);

    public RegionChoices {
        if (nearest < 0 || nearest == 1) {
            throw new Refusal("Pool at least the 2 nearest stations.");
        }
    }

    public RegionChoices withFamily(GrowthFamily family) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    public RegionChoices withIndex(IndexFlood index) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    public RegionChoices withNearest(int nearest) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    public RegionChoices withBand(BandKind band) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    public RegionChoices withUngauged(Site.@Nullable Ungauged ungauged) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    public RegionChoices withScale(OverlayScale scale) {
        return new RegionChoices(family, index, nearest, band, ungauged, scale);
    }

    private static Json.Fields json(Site.Ungauged site) {
        Coordinates place = site.coordinates();
        return Json.object()
                .put("index_flood", site.indexFlood())
                .put("index_error", SavedValue.exact(site.logVariance()))
                .put(
                        "coordinates",
                        place == null
                                ? null
                                : Json.object()
                                        .put("latitude", SavedValue.exact(place.latitude()))
                                        .put("longitude", SavedValue.exact(place.longitude())));
    }

    private static Site.Ungauged ungauged(SavedValue node) {
        return new Site.Ungauged(
                node.get("index_flood").number(),
                node.optional("index_error").orNull(SavedValue::number),
                node.optional("coordinates")
                        .objectOrNull(place -> new Coordinates(
                                place.get("latitude").number(),
                                place.get("longitude").number())));
    }
}
