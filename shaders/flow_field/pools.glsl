// Half the width of the snow that `pools` covers.
const float POOLS_REACH = 11.0;
