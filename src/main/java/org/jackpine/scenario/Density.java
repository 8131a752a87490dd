package org.jackpine.scenario;

/** What crowding does. */
public record Density(boolean ceiling) {
    /** The kinds of density dependence. */
    public enum Type {
        NONE,
        CEILING
    }

    static Density read(Node root) {
        return new Density(
                root.find("density").map(node -> node.choice(Type.class)).orElse(Type.CEILING) == Type.CEILING);
    }
}
