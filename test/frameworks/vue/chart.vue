<script setup>
import 'shape-canvas';

defineProps(['title', 'bars', 'dots']);
defineEmits(['pick', 'camera']);
</script>

<template>
  <shape-canvas :width="240" :height="120" fill="gray" pan-zoom @shape-camera="$emit('camera', $event)">
    <shape-rect
      v-for="{ id, x, height, color } in bars"
      :key="id"
      :x="x"
      :width="40"
      :height="height"
      :fill="color"
      @click="$emit('pick', id)"
    />
    <shape-instances :positions="dots">
      <shape-circle :r="5" fill="black" />
    </shape-instances>
    <shape-text :x="160">{{ title }}</shape-text>
  </shape-canvas>
</template>
