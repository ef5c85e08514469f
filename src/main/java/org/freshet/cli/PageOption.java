package org.freshet.cli;

import org.freshet.export.PageSize;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The option that says what a PDF is printed on. */
final class PageOption {
    @Option(
            names = "--page",
            paramLabel = "a4|letter",
            converter = ById.class,
            description = "The page size (default a4).")
    private PageSize size = PageSize.A4;

    PageSize size() {
        return size;
    }

    /** Here rather than among the common converters, so that other commands load nothing for it. */
    static final class ById implements ITypeConverter<PageSize> {
        @Override
        public PageSize convert(String id) {
            return Converters.named(PageSize.values(), id);
        }
    }
}
