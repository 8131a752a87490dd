package org.jackpine.scenario.keys;

/** One of the forms that a section can take, each with keys of its own. An action, for example, is a harvest or a translocation. */
public interface Form {
    /** Its name in a sentence, such as "a harvest". */
    String words();
}
