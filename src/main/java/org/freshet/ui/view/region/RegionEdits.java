package org.freshet.ui.view.region;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freshet.presentation.record.StationDetails;
import org.freshet.presentation.region.Membership;
import org.freshet.presentation.region.OverlayPresentation;
import org.freshet.presentation.region.RegionChoices;
import org.freshet.region.Site;
import org.freshet.study.Study;
import org.freshet.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** Changes to a region, each of which reaches every station in one step that can be undone. */
record RegionEdits(Workspace workspace) {
    /** The method stays when another station is put in front. */
    void method(UnaryOperator<RegionChoices> change) {
        everyStation(each -> each.with(RegionChoices.SECTION, change.apply(each.settings(RegionChoices.SECTION))));
    }

    /** The index flood is in the unit of the station in front, so that station alone keeps the site. */
    void site(Site.@Nullable Ungauged site) {
        workspace.edit(study -> study.with(
                RegionChoices.SECTION, study.settings(RegionChoices.SECTION).withUngauged(site)));
    }

    void pool(Set<String> ids) {
        tick((ticks, id) -> ticks.withPooled(ids.contains(id)));
    }

    void overlay(Set<String> ids) {
        tick((ticks, id) -> ticks.withOverlaid(ids.contains(id)));
    }

    Set<String> pooled() {
        return workspace.study().stations().stream()
                .filter(each -> each.settings(Membership.SECTION).pooled())
                .map(StationDetails::idOf)
                .collect(Collectors.toSet());
    }

    Set<String> overlaid() {
        return OverlayPresentation.drawn(
                workspace.study().stations(), workspace.study().place());
    }

    private void tick(BiFunction<Membership, String, Membership> change) {
        everyStation(each -> each.with(
                Membership.SECTION, change.apply(each.settings(Membership.SECTION), StationDetails.idOf(each))));
    }

    private void everyStation(UnaryOperator<Study> change) {
        workspace.edit(study -> Study.of(study.stations().stream().map(change).toList(), study.place()));
    }
}
