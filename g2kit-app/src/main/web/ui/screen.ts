/** The style sheets change to their narrowest layout at the same width. */
export const isPhone = (): boolean => matchMedia('(max-width: 700px)').matches;
