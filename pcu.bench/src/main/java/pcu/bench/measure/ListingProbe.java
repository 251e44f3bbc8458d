package pcu.bench.measure;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Session;
import pcu.sim.scenario.Census;

/** Runs every long listing of a PCU that is full of phones, and asks it how long one held its radio thread. */
final class ListingProbe {
    /** The phones stay known until they have all been listed. */
    static final List<String> SETTINGS = List.of("timer X2030 600");

    private static final List<String> LISTINGS = List.of(
            "phones",
            "queues",
            "tbfs",
            "cells",
            "slots",
            "show ms all",
            "show tbf all",
            "show bts pdch",
            "show stats",
            "show rate-counters",
            "counters");

    /** A few frames may not have got through. */
    private static final double LEAST_SHARE = 0.99;

    private ListingProbe() {}

    static double longestHoldMillis(Session session) throws IOException {
        session.shell("vty stats reset");
        for (String listing : LISTINGS) {
            session.shell(listing);
        }
        String counters = session.shell("counters");
        long phones = value(counters, "ms.present");
        if (phones < LEAST_SHARE * Census.PHONES) {
            throw new RunFailure("the PCU knew only " + phones + " phones");
        }
        return value(counters, "task:longest") / 1000.0;
    }

    private static long value(String counters, String name) {
        Matcher row = Pattern.compile(" " + Pattern.quote(name) + " +(\\d+)").matcher(counters);
        if (!row.find()) {
            throw new RunFailure("the PCU has no gauge " + name);
        }
        return Long.parseLong(row.group(1));
    }
}
