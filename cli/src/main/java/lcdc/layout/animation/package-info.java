/**
 * Animations, as lists of frames. {@link lcdc.layout.animation.AnimationReader} reads frames that
 * are written out like screens, or draws one for each picture of a GIF; {@link
 * lcdc.layout.animation.Scrolling} makes one for each step of a scroll. Every frame is a whole
 * screen, drawn over the animation's background. Finding what changes between frames is left to the
 * planner.
 */
package lcdc.layout.animation;
