package org.jackpine.job;

/** A part of what a job has to say, of one line or several. */
public record Remark(Role role, String text) {
    /** What the remark is, so that a front can choose among them. */
    public enum Role {
        TITLE,
        /** A label of the data, which must go wherever the results do. */
        NOTE,
        /** Text whose lines must stay as they are. */
        TABLE,
        /** What a plan is. */
        CAPTION,
        FINDING,
        /** What the job did, or what to do next. */
        STATUS,
        /** Where the results were written. */
        LOCATION
    }
}
