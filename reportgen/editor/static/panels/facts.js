export const factsPage = () => [];
