<script>
  import 'shape-canvas';

  let { title, bars, dots, onPick, onCamera } = $props();
</script>

<shape-canvas width={240} height={120} fill="gray" pan-zoom onshape-camera={onCamera}>
  {#each bars as { id, x, height, color } (id)}
    <shape-rect {x} width={40} {height} fill={color} onclick={() => onPick(id)}></shape-rect>
  {/each}
  <shape-instances positions={dots}>
    <shape-circle r={5} fill="black"></shape-circle>
  </shape-instances>
  <shape-text x={160}>{title}</shape-text>
</shape-canvas>
