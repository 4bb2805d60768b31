// The build adds a component here for each element in custom-elements.json: see scripts/build/react.mjs.
import './omni.js';
