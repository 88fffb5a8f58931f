package io.pinback.digest.kind;

/** What an item is about. Each type numbers its subjects by itself, so an id alone names nothing. */
public record Subject(Type type, long id) {

    public enum Type {
        ANNOTATION,
        APPROVAL
    }

    public static Subject annotation(long id) {
        return new Subject(Type.ANNOTATION, id);
    }
}
