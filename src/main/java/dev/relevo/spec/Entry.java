package dev.relevo.spec;

/**
 * A key and its value as a user wrote them.
 *
 * @param place for messages, such as {@code island.spec:3}
 */
record Entry(String key, String value, String place) {}
