/** Questions to the allocator. */
@NullMarked
package pcu.scheduler.placement;

import org.jspecify.annotations.NullMarked;
