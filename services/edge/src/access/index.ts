// How people who have no token yet are let in, or kept out.
export { limitGuesses } from './guess-hooks.ts';
export { addSignInRoutes, type SignInSettings } from './sign-in-routes.ts';
