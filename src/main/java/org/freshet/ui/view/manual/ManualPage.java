package org.freshet.ui.view.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * One page of the manual.
 *
 * @param name that of its file in docs, without the extension; or {@link #FRONT}
 */
record ManualPage(String name, Node document) {
    static final String FRONT = "README";

    private static final Pattern LINK = Pattern.compile("(?:docs/|\\.\\./)?(?:([\\w-]+)\\.md)?(?:#(.*))?");

    /** Where a link leads: a page, and a heading on it or nothing. */
    record Place(String page, String anchor) {}

    static Optional<ManualPage> read(String name) {
        try (InputStream file = open(name + ".md")) {
            if (file == null) {
                return Optional.empty();
            }
            Parser parser = Parser.builder()
                    .extensions(List.of(TablesExtension.create()))
                    .build();
            return Optional.of(
                    new ManualPage(name, parser.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The front page, and then those that it leads to. */
    static List<ManualPage> contents() {
        return read(FRONT).stream()
                .flatMap(front -> Stream.concat(Stream.of(FRONT), front.listed()))
                .distinct()
                .flatMap(name -> read(name).stream())
                .toList();
    }

    /** A page or a picture of the manual. */
    static @Nullable InputStream open(String file) {
        return ManualPage.class.getResourceAsStream(
                "/org/freshet/manual/" + (file.startsWith(FRONT) || file.startsWith("docs/") ? "" : "docs/") + file);
    }

    /** Empty for a link that leaves the manual. */
    Optional<Place> target(Link link) {
        Matcher parts = LINK.matcher(link.getDestination());
        return parts.matches()
                ? Optional.of(new Place(
                        Objects.requireNonNullElse(parts.group(1), name),
                        Objects.requireNonNullElse(parts.group(2), "")))
                : Optional.empty();
    }

    String title() {
        return all(document)
                .filter(Heading.class::isInstance)
                .map(ManualPage::words)
                .findFirst()
                .orElse(name);
    }

    /** The name by which links lead to a heading, as GitHub makes it. */
    static String anchor(Heading heading) {
        return words(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    static String words(Node node) {
        return all(node)
                .map(each -> {
                    if (each instanceof Text text) {
                        return text.getLiteral();
                    }
                    return each instanceof Code code ? code.getLiteral() : each instanceof SoftLineBreak ? " " : "";
                })
                .collect(Collectors.joining());
    }

    static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static Stream<Node> all(Node node) {
        return Stream.concat(Stream.of(node), children(node).stream().flatMap(ManualPage::all));
    }

    /** In the order of its table of pages, which links in passing must not upset. */
    private Stream<String> listed() {
        return Stream.concat(all(document).filter(TableBlock.class::isInstance), Stream.of(document))
                .flatMap(ManualPage::all)
                .flatMap(node -> node instanceof Link link ? target(link).stream() : Stream.empty())
                .map(Place::page);
    }
}
