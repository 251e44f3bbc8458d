package com.example.reserved;

import pcu.api.Imsi;

/** The subscribers whom the operator has listed. A service by which this bundle's components share one setting. */
public interface Members {
    boolean include(Imsi imsi);
}
