package org.freshet.message;

/** A named entry that belongs to no catalogue of its own. */
public record NamedEntry(String id, String title, String hint) implements Named {}
