package org.freshet.ui.view.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class ManualPageTest {
    @Test
    void everyPageIsListedAndEveryLinkLeadsToAHeading() throws IOException {
        Map<String, ManualPage> pages =
                ManualPage.contents().stream().collect(Collectors.toMap(ManualPage::name, page -> page));
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            assertThat(pages.keySet())
                    .containsAll(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".md"))
                            .map(name -> name.replace(".md", ""))
                            .toList());
        }
        List<String> headings = pages.values().stream()
                .flatMap(page -> Stream.concat(
                                Stream.of(""),
                                ManualPage.all(page.document())
                                        .filter(Heading.class::isInstance)
                                        .map(node -> ManualPage.anchor((Heading) node)))
                        .map(anchor -> page.name() + "#" + anchor))
                .toList();
        List<String> links = pages.values().stream()
                .flatMap(page -> ManualPage.all(page.document())
                        .filter(Link.class::isInstance)
                        .flatMap(link -> page.target((Link) link).stream()))
                .map(place -> place.page() + "#" + place.anchor())
                .toList();
        assertThat(links).isNotEmpty().isSubsetOf(headings);
    }
}
