/** The kernel's network: namespaces, tun devices and TCP, and the real core network. */
@NullMarked
package pcu.bench.net;

import org.jspecify.annotations.NullMarked;
