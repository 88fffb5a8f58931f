package io.pinback.digest.kind;

/** The parts of a mail, in their order. A constant's name is stored with items, and is a batch's field in the ops API. */
public enum Section {
    MENTIONS("mention", "mentions"),
    RESOLUTIONS("annotation resolved", "annotations resolved"),
    REOPENINGS("annotation reopened", "annotations reopened"),
    REPLIES("new reply", "new replies"),
    ANNOTATIONS("new annotation", "new annotations"),
    APPROVALS("approval update", "approval updates");

    private final String one;
    private final String many;

    Section(String one, String many) {
        this.one = one;
        this.many = many;
    }

    /** As in "2 new replies". */
    public String heading(long items) {
        return items + " " + (items == 1 ? one : many);
    }
}
