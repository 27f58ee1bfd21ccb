// The floor reflects nothing above this.
const float REFLECTED_HEIGHT = 9.0;
