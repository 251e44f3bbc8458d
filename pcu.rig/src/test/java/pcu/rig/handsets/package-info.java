/** The PCU among phones that are less obliging than the simulator's default, and radios that are less able. */
package pcu.rig.handsets;
