package org.freshet.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TableTextTest {
    @Test
    void aCopiedTableHasTheSystemsDecimalMarkInItsFiguresOnly() {
        Table table = new Table(
                "t", List.of("St. Louis", "flow"), List.of(List.of(Table.Cell.words("v1.2"), Table.Cell.flow(1234.5))));
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            assertThat(TableText.tabbed(table)).isEqualTo("St. Louis\tflow\nv1.2\t1234,5\n");
            assertThat(TableText.unrounded(Table.Cell.flow(1234.5))).isEqualTo("1234.5");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}
