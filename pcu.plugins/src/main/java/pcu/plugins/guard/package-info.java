/** Keeps deployed bundles from taking the radio thread or the heap, by whatever way their code runs. */
@NullMarked
package pcu.plugins.guard;

import org.jspecify.annotations.NullMarked;
