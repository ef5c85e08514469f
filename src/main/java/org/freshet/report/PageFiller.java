package org.freshet.report;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;

/** Fills pages of one height with strips, from the top down. */
final class PageFiller {
    private final double height;
    private final List<List<Strip>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Strip> waiting = new ArrayList<>();
    private double used;

    PageFiller(double height) {
        this.height = height;
    }

    void add(List<Strip> strips) {
        strips.forEach(this::add);
    }

    void add(Strip strip) {
        waiting.add(strip);
        if (strip.held()) {
            return;
        }
        if (room() < 0) {
            turn();
        }
        for (Strip each : waiting) {
            if (used + each.height() > height) {
                turn();
            }
            pages.get(pages.size() - 1).add(each);
            used += each.height();
        }
        waiting.clear();
    }

    /** Leaves a gap, unless the page ends first. */
    void skip(double gap) {
        if (used > 0 || !waiting.isEmpty()) {
            add(Strip.space(waiting.isEmpty() ? Math.max(0, Math.min(gap, room())) : gap, !waiting.isEmpty()));
        }
    }

    /** The height left on this page, after the strips that wait for the next. */
    double room() {
        return height - used - waiting.stream().mapToDouble(Strip::height).sum();
    }

    /** Starts a new page, unless this one is empty. The waiting strips move to it. */
    void turn() {
        if (used > 0) {
            pages.add(new ArrayList<>());
            used = 0;
        }
    }

    int count() {
        return pages.size();
    }

    void draw(Graphics2D g, int page) {
        double top = 0;
        for (Strip strip : pages.get(page)) {
            Graphics2D moved = (Graphics2D) g.create();
            moved.translate(0, top);
            strip.drawing().accept(moved);
            moved.dispose();
            top += strip.height();
        }
    }
}
