package pcu.scheduler.history;

/** Why a TBF ended or frames were dropped. */
public enum Cause {
    FINISHED("all was delivered"),
    NO_ANSWER("the phone stopped answering"),
    NEVER_ANSWERED("the phone did not answer its assignment"),
    NO_PROGRESS("a block did not get through, however often it was sent"),
    NO_FINAL_ACK("the phone did not confirm the last block"),
    NEW_ACCESS("the phone had left the channel, and made a new access"),
    SUSPENDED("the phone suspended GPRS for a call or an SMS"),
    CELL_CHANGE("the phone went to another cell"),
    CELL_DOWN("the cell went down"),
    PDCH_LOST("its timeslots were taken away"),
    FAULT("the PCU had an internal fault, which is in its log"),
    REPLACED("the TBF was given up to make way for another"),
    QUEUE_FULL("the queue was full"),
    NO_ROOM("the cell had no room for a TBF"),
    EXPIRED("their lifetime ran out"),
    DISCIPLINE("the queue discipline was slowing the sender down");

    private final String text;

    Cause(String text) {
        this.text = text;
    }

    boolean isSilence() {
        return this == NO_ANSWER || this == NEVER_ANSWERED || this == NO_FINAL_ACK;
    }

    @Override
    public String toString() {
        return text;
    }
}
